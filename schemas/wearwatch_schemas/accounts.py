"""Who may use the dashboard, and for what."""

from typing import Literal, get_args

from pydantic import BaseModel, Field

Role = Literal["viewer", "coordinator", "admin"]
# Each may do all that those before it may.
ROLES: tuple[Role, ...] = get_args(Role)


class Account(BaseModel, frozen=True):
    name: str
    role: Role
    # Empty for all sites.
    sites: tuple[str, ...] = ()
    password_hash: str = Field(default="", repr=False)

    def has_role(self, role: Role) -> bool:
        return ROLES.index(self.role) >= ROLES.index(role)

    @property
    def runs_the_study(self) -> bool:
        return self.role == "admin" and not self.sites
