"""What waits in memory between its preview and its confirmation, so that nothing reaches the disk before."""

import secrets
from typing import Generic, TypeVar

from wearwatch_schemas.errors import WearwatchError

T = TypeVar("T")
MOST_EACH, MOST_IN_ALL = 4, 24


class Waiting(Generic[T]):
    """Only the account that left something here gets it back."""

    def __init__(self) -> None:
        self._items: dict[tuple[str, str], T] = {}

    def keep(self, item: T, owner: str) -> str:
        own = [key for key in self._items if owner and key[0] == owner]
        for key in {*own[: 1 - MOST_EACH], *list(self._items)[: 1 - MOST_IN_ALL]}:
            del self._items[key]
        self._items[owner, token := secrets.token_urlsafe(16)] = item
        return token

    def get(self, token: str, owner: str) -> T:
        if (owner, token) not in self._items:
            raise WearwatchError("That preview is over. If what it showed has not been stored, begin again.")
        return self._items[owner, token]

    def take(self, token: str, owner: str) -> T:
        self.get(token, owner)
        return self._items.pop((owner, token))
