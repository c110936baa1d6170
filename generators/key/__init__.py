"""What was issued: key.json for the instructor, and variant.json for each student."""

from generators.key.model import Key, with_settings
from generators.key.reading import load_key, load_variant

__all__ = ["Key", "load_key", "load_variant", "with_settings"]
