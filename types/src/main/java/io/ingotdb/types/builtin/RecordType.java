package io.ingotdb.types.builtin;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowType;
import io.ingotdb.types.TypeHeader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code record}: a row whose fields only the value knows. */
final class RecordType extends RowType {
    RecordType(TypeHeader header) {
        super(header);
    }

    @Override
    protected @Nullable List<Field> declaredFields(Environment environment) {
        return null;
    }
}
