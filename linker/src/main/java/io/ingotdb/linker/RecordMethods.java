package io.ingotdb.linker;

import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes out the {@code equals} and {@code hashCode} that the compiler leaves to the JVM. They give the same results as the JVM's. */
final class RecordMethods {
    private static final String OBJECT = "java/lang/Object";
    private static final int MULTIPLIER = 31;

    /** The record's class and its components' names come before their fields. */
    private static final int FIRST_FIELD = 2;

    private RecordMethods() {}

    static boolean accepts(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods") && !site.name.equals("toString");
    }

    static void rewrite(String owner, MethodNode method, InvokeDynamicInsnNode site) {
        method.instructions.clear();
        method.localVariables = null;
        GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
        List<Handle> fields = Stream.of(site.bsmArgs)
                .skip(FIRST_FIELD)
                .map(Handle.class::cast)
                .toList();
        if (site.name.equals("equals")) {
            writeEquals(code, Type.getObjectType(owner), fields);
        } else {
            writeHashCode(code, fields);
        }
    }

    private static void writeEquals(GeneratorAdapter code, Type owner, List<Handle> fields) {
        Label same = new Label();
        Label different = new Label();
        code.loadThis();
        code.loadArg(0);
        code.ifCmp(owner, GeneratorAdapter.EQ, same);
        code.loadArg(0);
        code.instanceOf(owner);
        code.ifZCmp(GeneratorAdapter.EQ, different);
        for (Handle field : fields) {
            Type type = Type.getType(field.getDesc());
            code.loadThis();
            code.getField(owner, field.getName(), type);
            code.loadArg(0);
            code.checkCast(owner);
            code.getField(owner, field.getName(), type);
            jumpUnlessEqual(code, type, different);
        }
        answer(code, same, true);
        answer(code, different, false);
    }

    private static void jumpUnlessEqual(GeneratorAdapter code, Type type, Label different) {
        switch (type.getSort()) {
            case Type.OBJECT, Type.ARRAY -> {
                callStatic(
                        code,
                        "java/util/Objects",
                        "equals",
                        Type.BOOLEAN_TYPE,
                        Type.getObjectType(OBJECT),
                        Type.getObjectType(OBJECT));
                code.ifZCmp(GeneratorAdapter.EQ, different);
            }
            case Type.FLOAT, Type.DOUBLE -> {
                callStatic(code, wrapperOf(type), "compare", Type.INT_TYPE, type, type);
                code.ifZCmp(GeneratorAdapter.NE, different);
            }
            default -> code.ifCmp(type, GeneratorAdapter.NE, different);
        }
    }

    private static void answer(GeneratorAdapter code, Label label, boolean value) {
        code.mark(label);
        code.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        code.push(value);
        code.returnValue();
    }

    private static void writeHashCode(GeneratorAdapter code, List<Handle> fields) {
        code.push(0);
        for (Handle field : fields) {
            Type type = Type.getType(field.getDesc());
            code.push(MULTIPLIER);
            code.visitInsn(Opcodes.IMUL);
            code.loadThis();
            code.getField(Type.getObjectType(field.getOwner()), field.getName(), type);
            switch (type.getSort()) {
                case Type.OBJECT, Type.ARRAY ->
                    callStatic(code, "java/util/Objects", "hashCode", Type.INT_TYPE, Type.getObjectType(OBJECT));
                case Type.BOOLEAN, Type.LONG, Type.FLOAT, Type.DOUBLE ->
                    callStatic(code, wrapperOf(type), "hashCode", Type.INT_TYPE, type);
                default -> {
                    /* A small integer is its own hash. */
                }
            }
            code.visitInsn(Opcodes.IADD);
        }
        code.returnValue();
    }

    /** For the primitive types whose wrappers have their names. */
    private static String wrapperOf(Type type) {
        String name = type.getClassName();
        return "java/lang/" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private static void callStatic(GeneratorAdapter code, String owner, String name, Type result, Type... parameters) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, Type.getMethodDescriptor(result, parameters), false);
    }
}
