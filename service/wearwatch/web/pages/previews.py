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
        """Keep the item and return its token. The oldest go, to make room for it."""
        everyones = list(self._items)
        own = [key for key in everyones if owner and key[0] == owner]
        for key in {*own[: -(MOST_EACH - 1)], *everyones[: -(MOST_IN_ALL - 1)]}:
            del self._items[key]
        token = secrets.token_urlsafe(16)
        self._items[owner, token] = item
        return token

    def get(self, token: str, owner: str) -> T:
        if (owner, token) not in self._items:
            raise WearwatchError(
                "That preview has expired or was used already. If its changes are not saved, begin again."
            )
        return self._items[owner, token]

    def take(self, token: str, owner: str) -> T:
        self.get(token, owner)
        return self._items.pop((owner, token))
