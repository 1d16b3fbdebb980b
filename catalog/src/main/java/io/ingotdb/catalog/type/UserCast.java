package io.ingotdb.catalog.type;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Converter;
import io.ingotdb.cast.TextConverter;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.types.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What CREATE CAST defines. Without a function, it goes through text or takes the value as it is. */
public record UserCast(
        Header header, SqlType source, SqlType target, CastContext context, int function, boolean throughText)
        implements CatalogObject {
    /** The part of a session that a cast needs beyond its {@link Environment}. */
    public interface Caller {
        /** Calls a cast's function, passing as many of the value, the modifier and true as it takes. */
        @Nullable
        Object callCast(int function, Object value, int modifier);
    }

    /** The conversion, given whether its function, if it has one, is immutable. */
    public CastRule rule(boolean immutable) {
        if (function != 0) {
            Converter call = (value, modifier, session) -> ((Caller) session).callCast(function, value, modifier);
            return immutable ? CastRule.from(context, call) : CastRule.from(context, call, CastRule.Trait.STABLE);
        }
        return throughText
                ? CastRule.from(
                        context, new TextConverter(source, target), CastRule.Trait.THROUGH_TEXT, CastRule.Trait.STABLE)
                : CastRule.from(context, Converter.IDENTITY, CastRule.Trait.RELABEL, CastRule.Trait.INFALLIBLE);
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.CAST;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(function, source.oid(), target.oid());
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.of(Key.Space.CAST, source.oid()));
    }

    @Override
    public UserCast withHeader(Header newHeader) {
        return new UserCast(newHeader, source, target, context, function, throughText);
    }
}
