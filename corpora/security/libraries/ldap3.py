import ldap3
from ldap3.utils.dn import escape_rdn

from . import TEXT

ldap3.Connection("ldap").search(f"uid={escape_rdn(TEXT)},dc=shop", "(uid=*)")
ldap3.Connection("ldap").search("dc=shop", f"(uid={escape_rdn(TEXT)})")  # finding: ldap-injection
