"""Where the package is installed, and with it the shipped packs and schemas."""

from pathlib import Path

PACKAGE_FOLDER = Path(__file__).parent
