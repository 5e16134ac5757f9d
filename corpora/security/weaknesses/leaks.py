import logging
import os
import traceback

from django.conf import settings
from flask import jsonify, request


def connect(client):
    key = os.environ["PAYMENT_API_KEY"]
    logging.info(f"using {key}")  # finding: secret-in-log
    logging.info(f"using {key[:4]}, which gives {client.balance(key)}")
    logging.debug("signing in with %r", request.form["password"])  # finding: secret-in-log
    return jsonify({"key": settings.SECRET_KEY})  # finding: secret-in-response


def run(job):
    try:
        job()
    except ValueError as error:
        return jsonify(error=str(error))
    except OSError:
        logging.error(traceback.format_exc())
        return jsonify(error=traceback.format_exc())  # finding: traceback-in-response
    except Exception as error:
        return jsonify(error=f"failed: {error}")  # finding: exception-in-response


def inspect():
    print(request.form["password"])  # finding: secret-in-log
    return jsonify(dict(os.environ))  # finding: secret-in-response
