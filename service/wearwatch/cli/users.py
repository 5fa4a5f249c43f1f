"""Commands for the dashboard's accounts."""

import sys
from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from wearwatch.cli.common import HERE, StudyOption, open_study, print_table, say, warn
from wearwatch.office.users import user_name
from wearwatch_schemas.errors import WearwatchError

if TYPE_CHECKING:
    from wearwatch.store.study import Study

NameArgument = Annotated[str, typer.Argument(help="The account's name; letter case does not matter.")]
SitesOption = Annotated[list[str] | None, typer.Option("--site", help="Limit it to this site; may be repeated.")]
StdinOption = Annotated[bool, typer.Option("--password-stdin", help="Read the password from standard input.")]
ROLE_HELP = "A viewer reads, a coordinator acts, and an admin also manages accounts and settings, and erases."


def _password(from_stdin: bool) -> str:
    if from_stdin:
        from wearwatch.text.decoding import decode_typed

        # PowerShell may send a byte-order mark, or UTF-16.
        return next(iter(decode_typed(sys.stdin.buffer.read()).text.splitlines()), "")
    if not sys.stdin.isatty():
        raise WearwatchError("There is no terminal to ask for the password; use --password-stdin.")
    return typer.prompt("Password", hide_input=True, confirmation_prompt=True)


def _warn_of_access(study: "Study") -> None:
    from wearwatch.office.accounts import has_admin
    from wearwatch.store.records import accounts

    if not accounts.exist(study):
        warn("Warning: no account is left, so the dashboard no longer asks anyone to sign in to one.")
    elif not has_admin(study):
        warn("Warning: there is no admin of all sites, so nobody can manage accounts or settings in the browser.")


def add(
    name: NameArgument,
    role: Annotated[Literal["viewer", "coordinator", "admin"], typer.Option(case_sensitive=False, help=ROLE_HELP)],
    sites: SitesOption = None,
    password_stdin: StdinOption = False,
    no_password: Annotated[bool, typer.Option("--no-password", help="For single sign-on only.")] = False,
    study: StudyOption = HERE,
) -> None:
    """Add an account. From the first one on, the dashboard asks everyone to sign in."""
    from wearwatch.office import accounts

    with open_study(study) as opened:
        name = accounts.checked_name(name)
        password_hash = "" if no_password else accounts.hashed(_password(password_stdin))
        account = accounts.add(opened, name, role, sites or (), password_hash, user_name())
        say(f"Added {accounts.described(account)}.")
        if warning := accounts.unknown_sites(opened, account):
            warn(f"Warning: {warning}")
        _warn_of_access(opened)


def list_accounts(study: StudyOption = HERE) -> None:
    """List the accounts."""
    from wearwatch.store.records import accounts

    with open_study(study) as opened:
        rows = [(own.name, own.role, ", ".join(own.sites) or "all") for own in accounts.listing(opened)]
    if rows:
        print_table("Accounts", ("Name", "Role", "Sites"), rows)
    else:
        say("There are no accounts; add one with `wearwatch user add`.")


def change(
    name: NameArgument,
    role: Annotated[
        Literal["viewer", "coordinator", "admin"] | None, typer.Option(case_sensitive=False, help="The new role.")
    ] = None,
    sites: SitesOption = None,
    all_sites: Annotated[bool, typer.Option("--all-sites", help="End its limit to sites.")] = False,
    study: StudyOption = HERE,
) -> None:
    """Change an account's role or sites. It takes effect at once."""
    from wearwatch.office import accounts

    if (sites and all_sites) or not (role or sites or all_sites):
        raise WearwatchError("Say what to change: --role, --site or --all-sites. The last two cannot go together.")
    with open_study(study) as opened:
        account = accounts.change(opened, name, role, () if all_sites else sites or None, user_name())
        say(f"Now {accounts.described(account)}.")
        if warning := accounts.unknown_sites(opened, account):
            warn(f"Warning: {warning}")
        _warn_of_access(opened)


def password(name: NameArgument, password_stdin: StdinOption = False, study: StudyOption = HERE) -> None:
    """Set an account's password, and sign its browsers out."""
    from wearwatch.office import accounts

    with open_study(study) as opened:
        name = accounts.get(opened, name).name
        accounts.set_password(opened, name, accounts.hashed(_password(password_stdin)), user_name())
    say(f"The password of {name} is changed.")


def remove(name: NameArgument, study: StudyOption = HERE) -> None:
    """Remove an account, and sign its browsers out. The audit trail keeps its name."""
    from wearwatch.office import accounts

    with open_study(study) as opened:
        accounts.remove(opened, name, user_name())
        say(f"Removed {name}.")
        _warn_of_access(opened)


COMMANDS: dict[str, Callable[..., None]] = {
    "add": add,
    "list": list_accounts,
    "change": change,
    "password": password,
    "remove": remove,
}
