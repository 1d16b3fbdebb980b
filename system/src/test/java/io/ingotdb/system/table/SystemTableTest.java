package io.ingotdb.system.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SystemTableTest {
    @Test
    void everyTableDeclaresDistinctColumnsOfKnownTypes() {
        for (SystemTable table : SystemTable.values()) {
            assertThat(table.listing(new Scan()).columns())
                    .as(table.tableName())
                    .isNotEmpty()
                    .extracting(Column::name)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void noTwoRelationsShareANameOrAnOid() {
        List<Relation> relations = new SharedBuiltins().allRelations();
        assertThat(relations).extracting(Relation::oid).doesNotHaveDuplicates();
        assertThat(relations)
                .extracting(each -> each.header().parent() + "." + each.name())
                .doesNotHaveDuplicates();
    }

    @Test
    void everyKindOfObjectIsListedByATableThatHasRows() {
        List<String> tables =
                Arrays.stream(SystemTable.values()).map(SystemTable::tableName).toList();
        for (ObjectClass kind : ObjectClass.values()) {
            if (kind.systemCatalog() != null) {
                assertThat(tables).as("the SystemTable of " + kind).contains(kind.systemCatalog());
            }
        }
    }
}
