package dev.poim.category;

/** The capabilities that DPO, SPO, SqPO and MPOC-PO need, under one name. */
public interface RewritingCategory<O, M>
    extends PoimCategory<O, M>,
        FiniteColimits<O, M>,
        Pullbacks<O, M>,
        PushoutComplements<O, M>,
        FinalPullbackComplements<O, M> {}
