package io.ingotdb.catalog.object;

/**
 * What every object has.
 *
 * @param parent the schema that holds it; for a constraint, trigger or policy, its table or domain; otherwise 0
 */
public record Header(int oid, int parent, String name, int owner) {

    public Header withParent(int newParent) {
        return new Header(oid, newParent, name, owner);
    }

    public Header withName(String newName) {
        return new Header(oid, parent, newName, owner);
    }

    public Header withOwner(int newOwner) {
        return new Header(oid, parent, name, newOwner);
    }
}
