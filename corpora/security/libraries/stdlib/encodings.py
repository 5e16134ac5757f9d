import base64
import os

from .. import TEXT

open(base64.b64encode(TEXT))  # finding: path-traversal
open(base64.urlsafe_b64encode(TEXT))
os.system(b"echo " + base64.b64encode(TEXT))
