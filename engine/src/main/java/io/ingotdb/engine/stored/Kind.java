package io.ingotdb.engine.stored;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One line of {@code kinds.txt}: a record and the stored order of its fields, or an enum and that of its constants. */
sealed interface Kind {
    /** The mark of a member that the code no longer has. It keeps the later ones in their places. */
    String RETIRED = "-";

    int tag();

    /** An enum. A constant is stored as its place in the list. */
    record OfEnum(int tag, List<@Nullable Object> constants) implements Kind {
        static OfEnum of(int tag, Class<?> type, List<String> names) {
            Map<String, Object> byName = new HashMap<>();
            for (Object constant : type.getEnumConstants()) {
                byName.put(((Enum<?>) constant).name(), constant);
            }
            requireSame(type, byName.keySet(), names);
            List<@Nullable Object> constants = new ArrayList<>();
            names.forEach(name -> constants.add(byName.get(name)));
            return new OfEnum(tag, constants);
        }
    }

    /**
     * A stored field of a record.
     *
     * @param accessor null if the field is retired
     * @param position its place among the constructor's parameters
     * @param isReference whether it is an oid that may be that of something built in
     */
    record Slot(@Nullable Method accessor, int position, boolean isReference) {
        @Nullable
        Object valueIn(Object record) {
            try {
                return accessor == null ? null : accessor.invoke(record);
            } catch (ReflectiveOperationException e) {
                throw failure(e);
            }
        }
    }

    /** A record. The blanks are what its fields are when they were added after it was stored. */
    record OfRecord(int tag, Constructor<?> constructor, List<Slot> slots, List<@Nullable Object> blanks)
            implements Kind {
        private static final String REFERENCE = "@";
        private static final Map<Class<?>, Object> BLANKS = Map.of(
                boolean.class,
                false,
                int.class,
                0,
                long.class,
                0L,
                double.class,
                0.0,
                List.class,
                List.of(),
                Set.class,
                Set.of(),
                Map.class,
                Map.of());

        static OfRecord of(int tag, Class<?> type, List<String> fields) throws NoSuchMethodException {
            RecordComponent[] components = type.getRecordComponents();
            List<String> declared =
                    Arrays.stream(components).map(RecordComponent::getName).toList();
            List<String> names =
                    fields.stream().map(field -> field.replace(REFERENCE, "")).toList();
            requireSame(type, declared, names);
            List<Slot> slots = new ArrayList<>();
            for (int i = 0; i < names.size(); i++) {
                int position = declared.indexOf(names.get(i));
                Method accessor = position < 0 ? null : components[position].getAccessor();
                if (accessor != null) {
                    accessor.setAccessible(true);
                }
                slots.add(new Slot(accessor, position, fields.get(i).startsWith(REFERENCE)));
            }
            Class<?>[] types =
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
            Constructor<?> constructor = type.getDeclaredConstructor(types);
            constructor.setAccessible(true);
            List<@Nullable Object> blanks = new ArrayList<>();
            Arrays.stream(types).forEach(each -> blanks.add(BLANKS.get(each)));
            return new OfRecord(tag, constructor, slots, blanks);
        }

        /** Makes the record from its fields in their stored order. */
        Object create(@Nullable Object[] stored) {
            @Nullable Object[] arguments = blanks.toArray();
            for (int i = 0; i < stored.length; i++) {
                if (slots.get(i).accessor() != null) {
                    arguments[slots.get(i).position()] = stored[i];
                }
            }
            try {
                return constructor.newInstance(arguments);
            } catch (ReflectiveOperationException e) {
                throw failure(e);
            }
        }
    }

    private static void requireSame(Class<?> type, Collection<String> declared, List<String> listed) {
        List<String> live =
                listed.stream().filter(name -> !name.equals(RETIRED)).sorted().toList();
        if (!live.equals(declared.stream().sorted().toList())) {
            throw new LinkageError("kinds.txt lists " + listed + " for " + type.getName() + ", which has " + declared);
        }
    }

    private static Error failure(ReflectiveOperationException cause) {
        return cause.getCause() instanceof VirtualMachineError exhausted
                ? exhausted
                : new LinkageError("a stored record does not fit its class", cause);
    }
}
