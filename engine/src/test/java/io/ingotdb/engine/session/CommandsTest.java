package io.ingotdb.engine.session;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.parser.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CommandsTest {
    @Test
    void everyKindOfStatementIsDeclared() {
        List<Class<?>> undeclared = new ArrayList<>(kindsOf(Statement.class));
        assertThat(undeclared).hasSizeGreaterThan(50);
        undeclared.removeAll(SessionCommands.TABLE.keySet());
        undeclared.removeAll(DefinitionCommands.TABLE.keySet());
        assertThat(undeclared)
                .as("the statements that have no row in SessionCommands or DefinitionCommands")
                .isEmpty();
    }

    private static List<Class<?>> kindsOf(Class<?> family) {
        if (!family.isSealed()) {
            return List.of(family);
        }
        List<Class<?>> kinds = new ArrayList<>();
        for (Class<?> member : family.getPermittedSubclasses()) {
            kinds.addAll(kindsOf(member));
        }
        return kinds;
    }
}
