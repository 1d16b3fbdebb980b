package io.ingotdb.system.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.index.IndexMethod;
import io.ingotdb.catalog.index.OperatorClass;
import io.ingotdb.catalog.index.OperatorClassRegistry;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.system.ComparisonOperators;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The system tables of access methods, operator classes and their families. */
record IndexMethodTables(Scan scan) {
    /** The access method of tables. */
    static final int HEAP = 2;

    private static final int FIRST_MEMBER_OID = 10_000;

    /** A row of {@code pg_am}. */
    record Method(int oid, String name) {}

    /** An operator in a family. */
    record Member(int oid, OperatorClass.Family family, int strategy, boolean orders, Operator operator) {}

    /** The oid of the class that a column of an index has, or 0. */
    static int classOf(Catalog catalog, Index index, Index.Part part) {
        OperatorClass used = OperatorClassRegistry.of(catalog, index, part);
        return used == null ? orderOf(catalog, part.expression().type()) : used.oid();
    }

    /** The oid of the class that stands for a type's own order, or 0. */
    static int orderOf(Catalog catalog, SqlType type) {
        OperatorClass usual = OperatorClassRegistry.defaultFor(catalog, IndexMethod.BTREE, type);
        return usual == null ? 0 : usual.oid();
    }

    Listing<Method> methods() {
        return new Listing<Method>(() -> Lists.concat(
                        List.of(new Method(HEAP, "heap")),
                        Lists.map(
                                IndexMethod.available(scan.catalog()), each -> new Method(each.oid(), each.sqlName()))))
                .notNull("oid", "oid", Method::oid)
                .notNull("amname", "name", Method::name)
                .constant("amhandler", "regproc", 0)
                .notNull("amtype", "char", each -> each.oid == HEAP ? 't' : 'i');
    }

    Listing<OperatorClass> classes() {
        return new Listing<OperatorClass>(() -> Lists.filter(
                        OperatorClassRegistry.available(scan.catalog()), each -> typeOid(each, each.inputType()) != 0))
                .notNull("oid", "oid", OperatorClass::oid)
                .notNull("opcmethod", "oid", each -> each.family().method().oid())
                .notNull("opcname", "name", OperatorClass::name)
                .notNull("opcnamespace", "oid", each -> each.family().schema(scan.catalog()))
                .constant("opcowner", "oid", CatalogObject.BOOTSTRAP_ROLE)
                .notNull("opcfamily", "oid", each -> each.family().oid())
                .notNull("opcintype", "oid", each -> typeOid(each, each.inputType()))
                .notNull("opcdefault", "bool", OperatorClass::isDefault)
                .notNull("opckeytype", "oid", each -> typeOid(each, each.storedType()));
    }

    Listing<OperatorClass.Family> families() {
        return new Listing<OperatorClass.Family>(this::availableFamilies)
                .notNull("oid", "oid", OperatorClass.Family::oid)
                .notNull("opfmethod", "oid", each -> each.method().oid())
                .notNull("opfname", "name", OperatorClass.Family::name)
                .notNull("opfnamespace", "oid", each -> each.schema(scan.catalog()))
                .constant("opfowner", "oid", CatalogObject.BOOTSTRAP_ROLE);
    }

    Listing<Member> operators() {
        return new Listing<Member>(this::members)
                .notNull("oid", "oid", Member::oid)
                .notNull("amopfamily", "oid", each -> each.family.oid())
                .notNull(
                        "amoplefttype",
                        "oid",
                        each -> requireNonNull(each.operator.left()).oid())
                .notNull("amoprighttype", "oid", each -> each.operator.right().oid())
                .notNull("amopstrategy", "int2", Member::strategy)
                .notNull("amoppurpose", "char", each -> each.orders ? 'o' : 's')
                .notNull("amopopr", "oid", each -> each.operator.oid())
                .notNull("amopmethod", "oid", each -> each.family.method().oid())
                .notNull("amopsortfamily", "oid", this::sortFamily);
    }

    private List<OperatorClass.Family> availableFamilies() {
        return OperatorClassRegistry.available(scan.catalog()).stream()
                .map(OperatorClass::family)
                .distinct()
                .toList();
    }

    /** Those of {@code family-operators.txt} that the database has. */
    private List<Member> members() {
        Map<String, OperatorClass.Family> families = new HashMap<>();
        availableFamilies().forEach(family -> families.put(Integer.toString(family.oid()), family));
        Map<List<?>, Operator> operators = new HashMap<>();
        for (List<Operator> some : List.of(
                scan.catalog().all(Operator.class),
                scan.catalog().builtins().allOperators(),
                ComparisonOperators.ALL)) {
            some.forEach(each -> operators.putIfAbsent(Arrays.asList(each.name(), each.left(), each.right()), each));
        }
        List<Member> members = new ArrayList<>();
        int oid = FIRST_MEMBER_OID;
        for (String line : lines()) {
            String[] words = line.split(" ", -1);
            OperatorClass.Family family = families.get(words[0]);
            for (int i = 3; i < words.length; i++, oid++) {
                String[] member = words[i].split(":", 2);
                Operator operator = family == null
                        ? null
                        : operators.get(Arrays.asList(
                                member[1],
                                family.type(scan.catalog(), words[1]),
                                family.type(scan.catalog(), words[2])));
                if (operator != null) {
                    members.add(new Member(
                            oid,
                            requireNonNull(family),
                            Integer.parseInt(member[0].replace("o", "")),
                            member[0].endsWith("o"),
                            operator));
                }
            }
        }
        return members;
    }

    private int sortFamily(Member member) {
        OperatorClass order = member.orders
                ? OperatorClassRegistry.defaultFor(
                        scan.catalog(),
                        IndexMethod.BTREE,
                        scan.catalog().routine(member.operator.function()).returnType())
                : null;
        return order == null ? 0 : order.family().oid();
    }

    private int typeOid(OperatorClass operatorClass, @Nullable String name) {
        SqlType type = name == null ? null : operatorClass.family().type(scan.catalog(), name);
        return type == null ? 0 : type.oid();
    }

    private static List<String> lines() {
        try (InputStream in = IndexMethodTables.class.getResourceAsStream("family-operators.txt")) {
            return new String(requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
