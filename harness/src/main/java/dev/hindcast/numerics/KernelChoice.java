package dev.hindcast.numerics;

import java.lang.reflect.Constructor;

/** The one place that picks the vector or the scalar kernels. {@code -Dhindcast.vector=false} forces the scalar. */
record KernelChoice(Kernels kernels, String description) {
    static final KernelChoice INSTANCE = choose();

    private static KernelChoice choose() {
        if (!Boolean.parseBoolean(System.getProperty("hindcast.vector", "true"))) {
            return scalar("switched off by hindcast.vector");
        }
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return scalar("the JVM was started without --add-modules jdk.incubator.vector");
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
