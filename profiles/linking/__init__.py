"""Links between records: 76X-78X, LKR, 490 and 580, composed from the two records alone."""

from profiles.linking.ends import End
from profiles.linking.shelf import Shelf
from profiles.linking.waiting import complete

__all__ = ["End", "Shelf", "complete"]
