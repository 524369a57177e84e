package io.flowreel.core.internal.kernel;

/** Lets the other modules reach the kernel behind a public object without making it part of the API. */
public abstract class KernelOwner {
    final Kernel kernel;

    protected KernelOwner(Kernel kernel) {
        this.kernel = kernel;
    }
}
