import ldap.filter

from . import TEXT

ldap.initialize("ldap://").search_s("dc=shop", 2, f"(uid={TEXT})")  # finding: ldap-injection
ldap.initialize("ldap://").search_s("dc=shop", 2, ldap.filter.filter_format("(uid=%s)", [TEXT]))
