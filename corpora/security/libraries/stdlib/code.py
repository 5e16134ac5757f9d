import importlib.util
import pydoc

from .. import TEXT

pydoc.locate(TEXT)  # finding: code-injection
importlib.util.spec_from_file_location("plugin", TEXT)  # finding: code-injection
importlib.util.spec_from_file_location(TEXT, "plugin.py")
