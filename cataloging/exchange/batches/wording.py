from profiles.text import Message, UserError, texts


def say(key: str, **values: object) -> Message:
    return texts(__file__)[key](**values)


def refusal(key: str, **values: object) -> UserError:
    return UserError(say(key, **values))
