import email


def save(text, response):
    for part in email.message_from_string(text).walk():
        open(part.get_filename(), "wb")  # finding: path-traversal
    open(response.headers["Content-Disposition"].split("=")[1], "wb")  # finding: path-traversal
