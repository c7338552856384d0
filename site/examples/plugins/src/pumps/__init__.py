"""Runs our pumps from Python."""


class Pump:
    """A pump on the local network.

    Args:
        address: Its host name.
    """

    def __init__(self, address: str):
        self.running: bool = False
        """Whether it moves water now."""

    def start(self, rate: float = 1.0, *, prime: bool = True) -> float:
        """Starts the pump.

        Args:
            rate: Litres in a second.
            prime: Fills the casing first.

        Returns:
            The pressure that it reaches, in bar.

        Raises:
            TimeoutError: If no water comes.
        """
