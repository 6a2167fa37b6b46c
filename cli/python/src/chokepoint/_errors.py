"""What the package raises."""


class InputError(ValueError):
    """A network or a keyword is wrong. The message names the place, the value and the way out."""

    __module__ = "chokepoint"


class CertificateError(InputError):
    """A certificate does not prove its claim. The message names the first step that fails."""

    __module__ = "chokepoint"


class EngineError(RuntimeError):
    """Java is missing, its process keeps dying, or Chokepoint has met a fault of its own."""

    __module__ = "chokepoint"
