"""ETABS and SAP2000 tables, read into a description: `read_tables`, `list_cases`, `import_tables`."""

from facts.etabs.account import Account
from facts.etabs.cases import Case, list_cases
from facts.etabs.export import Export, read_tables
from facts.etabs.importing import Imported, Options, import_tables

__all__ = ["Account", "Case", "Export", "Imported", "Options", "import_tables", "list_cases", "read_tables"]
