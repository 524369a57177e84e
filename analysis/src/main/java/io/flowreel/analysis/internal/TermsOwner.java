package io.flowreel.analysis.internal;

import java.io.Serializable;

/** Lets the implementation reach the values behind public options without making them part of the API. */
public abstract class TermsOwner implements Serializable {
    private static final long serialVersionUID = 1L;

    final Terms terms;

    protected TermsOwner(Terms terms) {
        this.terms = terms;
    }
}
