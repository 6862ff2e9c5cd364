from profiles.text import UserError, phrasebook

phrase = phrasebook(__file__)


def refusal(key: str, **values: object) -> UserError:
    return UserError(phrase(key, **values))
