from tests.profiles.wizard.support import lines

NOT_TYPED = ("001", "005", "035", "770", "772", "998", "LKR")


def described(record):
    """What the cataloguer says, without the links, the record's status and its date of entry."""
    record = record.without(lambda field: field.tag in NOT_TYPED)
    record = record.with_position("LDR/05", "n").with_position("008/00-05", "")
    return [record.leader, *lines(record)]
