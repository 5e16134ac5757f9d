import falcon


def sign_in(response, token):
    response.set_cookie("session_id", token, secure=True)  # finding: script-readable-cookie
    response.set_cookie("session_id", token, secure=True, httponly=True)
    response.set_cookie("csrftoken", token, secure=True)
    response.set_cookie("author", token, secure=True)
    falcon.Response().set_cookie("session_id", token)
