package io.ingotdb.catalog;

import io.ingotdb.catalog.object.Header;

/** What SECURITY LABEL has said for one provider. It is kept for the catalogs and for dumps, and no provider acts on it. */
public record SecurityLabel(Header header, int column, String provider, String label) implements Annotation {
    @Override
    public SecurityLabel withHeader(Header newHeader) {
        return new SecurityLabel(newHeader, column, provider, label);
    }
}
