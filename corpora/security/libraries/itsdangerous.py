from itsdangerous import URLSafeSerializer

URLSafeSerializer("secret")  # finding: hardcoded-secret
