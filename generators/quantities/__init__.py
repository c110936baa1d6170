"""Numbers with units, as text: read as people type them, printed as a textbook would."""

from generators.quantities.answers import read_quantity, read_setting
from generators.quantities.conversion import Dimension, dimension_of, from_si, to_si
from generators.quantities.printing import describe_dimension, format_number, format_quantity, pretty_unit
from generators.quantities.reading import Reading, Unreadable

__all__ = [
    "Dimension",
    "Reading",
    "Unreadable",
    "describe_dimension",
    "dimension_of",
    "format_number",
    "format_quantity",
    "from_si",
    "pretty_unit",
    "read_quantity",
    "read_setting",
    "to_si",
]
