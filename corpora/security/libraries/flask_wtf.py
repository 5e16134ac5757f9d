from flask_login import current_user
from flask_wtf.csrf import CSRFProtect

csrf = CSRFProtect()


@csrf.exempt
def leave():  # finding: missing-csrf
    current_user.delete()
