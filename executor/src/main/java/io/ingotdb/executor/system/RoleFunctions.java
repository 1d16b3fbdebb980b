package io.ingotdb.executor.system;

import io.ingotdb.catalog.CatalogObject;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.Call;

/** Questions about roles. The server has one, and it is a superuser. */
final class RoleFunctions {
    private RoleFunctions() {}

    @Builtin(value = "pg_get_userbyid(oid) -> name", stable = true)
    static String name(Call call, int oid) {
        return oid == CatalogObject.BOOTSTRAP_ROLE
                ? call.session().setting("session_authorization")
                : "unknown (OID=" + Integer.toUnsignedString(oid) + ")";
    }
}
