import aiofiles.os

from . import TEXT

aiofiles.open(TEXT)  # finding: path-traversal
aiofiles.os.remove(TEXT)  # finding: path-traversal
