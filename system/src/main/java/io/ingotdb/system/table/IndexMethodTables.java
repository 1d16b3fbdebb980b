package io.ingotdb.system.table;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.system.AccessMethods;
import io.ingotdb.system.OperatorClassTable.OperatorClass;

/** The system tables of access methods and operator classes. */
record IndexMethodTables(Scan scan) {

    Listing<String> methods() {
        return new Listing<String>(() -> AccessMethods.names(scan.catalog()))
                .notNull("oid", "oid", name -> AccessMethods.oid(scan.catalog(), name))
                .notNull("amname", "name", name -> name)
                .constant("amhandler", "regproc", 0)
                .notNull(
                        "amtype",
                        "char",
                        name -> AccessMethods.oid(scan.catalog(), name) == AccessMethods.HEAP ? 't' : 'i');
    }

    Listing<OperatorClass> classes() {
        return new Listing<OperatorClass>(() -> scan.operatorClasses().all())
                .notNull("oid", "oid", each -> scan.operatorClasses().oidOf(each))
                .notNull("opcmethod", "oid", each -> AccessMethods.oid(scan.catalog(), each.method()))
                .notNull("opcname", "name", OperatorClass::name)
                .notNull("opcnamespace", "oid", each -> scan.operatorClasses().schemaOf(each))
                .constant("opcowner", "oid", CatalogObject.BOOTSTRAP_ROLE)
                .constant("opcfamily", "oid", 0)
                .notNull("opcintype", "oid", each -> each.type().oid())
                .notNull("opcdefault", "bool", OperatorClass::isDefault)
                .constant("opckeytype", "oid", 0);
    }
}
