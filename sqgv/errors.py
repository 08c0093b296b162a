"""The one kind of error that users are meant to see."""


class InputError(ValueError):
    """Input that sqgv will not guess at. The message names the cause."""
