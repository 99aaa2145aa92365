package dev.hindcast.numerics;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;

/** The one place that picks the vector or the scalar kernels. {@code -Dhindcast.vector=false} forces the scalar. */
record KernelChoice(Kernels kernels, String description) {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    static final KernelChoice INSTANCE = choose();

    private static KernelChoice choose() {
        if (!Boolean.parseBoolean(System.getProperty("hindcast.vector", "true"))) {
            return scalar("switched off by hindcast.vector");
        }
        try {
            requireVectorModule();
        } catch (InvocationTargetException e) {
            return scalar("this runtime has no module " + VECTOR_MODULE);
        } catch (ReflectiveOperationException e) {
            return scalar("the JVM was started without --add-modules " + VECTOR_MODULE);
        }
        try {
            Kernels vector = loadVector();
            return vector.lanes() < 2
                    ? scalar("the processor has no vector registers")
                    : new KernelChoice(vector, "vector, " + vector.lanes() * Double.SIZE + " bits");
        } catch (ReflectiveOperationException | LinkageError e) {
            return scalar("the Vector API of this JVM does not link: " + e);
        }
    }

    /** Loads the module as the JDK loads its own optional ones, which the launcher's {@code jvm.options} allow. */
    private static void requireVectorModule() throws ReflectiveOperationException {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, VECTOR_MODULE);
        }
    }

    static Kernels loadVector() throws ReflectiveOperationException {
        return loadVector(Kernels.class);
    }

    /** By name, since the class cannot even be linked without its module. */
    static <T> T loadVector(Class<T> type) throws ReflectiveOperationException {
        Constructor<? extends T> constructor = Class.forName(type.getPackageName() + ".Vector" + type.getSimpleName())
                .asSubclass(type)
                .getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    private static KernelChoice scalar(String why) {
        return new KernelChoice(new ScalarKernels(), "scalar: " + why);
    }
}
