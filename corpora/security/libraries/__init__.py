"""One sample for each file of rules/security/models/, under the same name. Those that show only sinks use these."""

from flask import request

TEXT = request.args["text"]
UPLOAD = request.files["upload"]
