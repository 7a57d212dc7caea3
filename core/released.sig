#Signature file v4.1
#Version 1.0.0

CLSS public abstract interface java.io.Serializable

CLSS public abstract interface java.lang.Comparable<%0 extends java.lang.Object>
meth public abstract int compareTo({java.lang.Comparable%0})

CLSS public abstract java.lang.Enum<%0 extends java.lang.Enum<{java.lang.Enum%0}>>
cons protected init(java.lang.String,int)
innr public final static EnumDesc
intf java.io.Serializable
intf java.lang.Comparable<{java.lang.Enum%0}>
intf java.lang.constant.Constable
meth protected final java.lang.Object clone() throws java.lang.CloneNotSupportedException
meth protected final void finalize()
meth public final boolean equals(java.lang.Object)
meth public final int compareTo({java.lang.Enum%0})
meth public final int hashCode()
meth public final int ordinal()
meth public final java.lang.Class<{java.lang.Enum%0}> getDeclaringClass()
meth public final java.lang.String name()
meth public final java.util.Optional<java.lang.Enum$EnumDesc<{java.lang.Enum%0}>> describeConstable()
meth public java.lang.String toString()
meth public static <%0 extends java.lang.Enum<{%%0}>> {%%0} valueOf(java.lang.Class<{%%0}>,java.lang.String)
supr java.lang.Object
hfds name,ordinal

CLSS public abstract interface !annotation java.lang.FunctionalInterface
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[TYPE])
intf java.lang.annotation.Annotation

CLSS public java.lang.Object
cons public init()
meth protected java.lang.Object clone() throws java.lang.CloneNotSupportedException
meth protected void finalize() throws java.lang.Throwable
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="9")
meth public boolean equals(java.lang.Object)
meth public final java.lang.Class<?> getClass()
meth public final void notify()
meth public final void notifyAll()
meth public final void wait() throws java.lang.InterruptedException
meth public final void wait(long) throws java.lang.InterruptedException
meth public final void wait(long,int) throws java.lang.InterruptedException
meth public int hashCode()
meth public java.lang.String toString()

CLSS public abstract interface java.lang.annotation.Annotation
meth public abstract boolean equals(java.lang.Object)
meth public abstract int hashCode()
meth public abstract java.lang.Class<? extends java.lang.annotation.Annotation> annotationType()
meth public abstract java.lang.String toString()

CLSS public abstract interface !annotation java.lang.annotation.Documented
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation

CLSS public abstract interface !annotation java.lang.annotation.Retention
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation
meth public abstract java.lang.annotation.RetentionPolicy value()

CLSS public abstract interface !annotation java.lang.annotation.Target
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation
meth public abstract java.lang.annotation.ElementType[] value()

CLSS public abstract interface java.lang.constant.Constable
meth public abstract java.util.Optional<? extends java.lang.constant.ConstantDesc> describeConstable()

CLSS public final org.distinctsquares.Algorithm1
meth public static void findSquares(org.distinctsquares.index.Lce,org.distinctsquares.succinct.IntArray,org.distinctsquares.succinct.Rmq,org.distinctsquares.SquareSink)
supr java.lang.Object

CLSS public abstract interface org.distinctsquares.Engine
 anno 0 java.lang.FunctionalInterface()
meth public abstract void find(org.distinctsquares.Squares,org.distinctsquares.SquareSink)
meth public static org.distinctsquares.Engine auto()
meth public static org.distinctsquares.Engine lz()
meth public static org.distinctsquares.Engine runs()

CLSS public abstract interface org.distinctsquares.Progress
 anno 0 java.lang.FunctionalInterface()
fld public final static org.distinctsquares.Progress NONE
meth public abstract void report(java.lang.String,double)

CLSS public final org.distinctsquares.RunList
meth public int end(int)
meth public int period(int)
meth public int size()
meth public int start(int)
meth public void forEach(org.distinctsquares.RunSink)
supr java.lang.Object
hfds runs

CLSS public abstract interface org.distinctsquares.RunSink
 anno 0 java.lang.FunctionalInterface()
meth public abstract void accept(int,int,int)

CLSS public final org.distinctsquares.SquareList
supr java.lang.Object
hfds squares

CLSS public abstract interface org.distinctsquares.SquareSink
 anno 0 java.lang.FunctionalInterface()
meth public abstract void accept(int,int)

CLSS public final org.distinctsquares.Squares
meth public boolean primitiveOnly()
meth public int exponent()
meth public int maxPeriod()
meth public int minPeriod()
meth public int threads()
meth public long count()
meth public org.distinctsquares.Progress progress()
meth public org.distinctsquares.RunList runs()
meth public org.distinctsquares.SquareList list()
meth public org.distinctsquares.Squares withEngine(org.distinctsquares.Engine)
meth public org.distinctsquares.Squares withExponent(int)
meth public org.distinctsquares.Squares withPeriods(int,int)
meth public org.distinctsquares.Squares withPrimitiveOnly(boolean)
meth public org.distinctsquares.Squares withProgress(org.distinctsquares.Progress)
meth public org.distinctsquares.Squares withThreads(int)
meth public org.distinctsquares.Text text()
meth public static org.distinctsquares.Squares of(byte[])
meth public static org.distinctsquares.Squares of(int[])
meth public static org.distinctsquares.Squares of(java.lang.CharSequence)
meth public static org.distinctsquares.Squares of(org.distinctsquares.Text)
meth public void forEach(org.distinctsquares.SquareSink)
supr java.lang.Object
hfds engine,progress,settings,text,threads
hcls Settings

CLSS public abstract interface org.distinctsquares.Text
fld public final static int MAX_LENGTH = 2000000000
meth public abstract int length()
meth public abstract int symbolAt(int)
meth public static org.distinctsquares.Text of(byte[])
meth public static org.distinctsquares.Text of(int[])
meth public static org.distinctsquares.Text of(java.lang.CharSequence)
meth public static org.distinctsquares.Text ofCodePoints(java.lang.CharSequence)

CLSS public final org.distinctsquares.TextCollection
meth public int indexAt(int)
meth public int offset(int)
meth public int size()
meth public java.util.OptionalInt code(int)
meth public org.distinctsquares.Text joined()
meth public org.distinctsquares.Text text(int)
meth public static org.distinctsquares.TextCollection of(java.util.List<org.distinctsquares.Text>)
supr java.lang.Object
hfds joined,offsets,symbols,texts

CLSS public abstract interface org.distinctsquares.index.Lce
meth public abstract int backward(int,int)
meth public abstract int forward(int,int)
meth public static org.distinctsquares.index.Lce of(org.distinctsquares.Text)
meth public static org.distinctsquares.index.Lce scanning(org.distinctsquares.Text)

CLSS public final org.distinctsquares.index.LzFactorization
fld public final static int NO_SOURCE = -1
intf org.distinctsquares.succinct.Sized
meth public int length(int)
meth public int size()
meth public int source(int)
meth public int start(int)
meth public org.distinctsquares.index.LzFactorization asBitVector()
meth public org.distinctsquares.succinct.Space space()
meth public static org.distinctsquares.index.LzFactorization of(org.distinctsquares.Text)
meth public static org.distinctsquares.index.LzFactorization of(org.distinctsquares.Text,org.distinctsquares.Progress)
supr java.lang.Object
hfds sources,startSpace,starts

CLSS public final org.distinctsquares.index.SuffixArrays
meth public static int[] isa(int[])
meth public static int[] lcp(org.distinctsquares.Text,int[])
meth public static int[] lpf(org.distinctsquares.Text)
meth public static int[] lpf(org.distinctsquares.Text,org.distinctsquares.Progress)
meth public static int[] plcp(org.distinctsquares.Text,int[])
meth public static int[] sa(org.distinctsquares.Text)
meth public static int[] sa(org.distinctsquares.Text,org.distinctsquares.Progress)
supr java.lang.Object

CLSS abstract interface org.distinctsquares.index.package-info
 anno 0 org.jspecify.annotations.NullMarked()

CLSS public final org.distinctsquares.online.OnlineSquares
supr java.lang.Object

CLSS abstract interface org.distinctsquares.online.package-info
 anno 0 org.jspecify.annotations.NullMarked()

CLSS abstract interface org.distinctsquares.package-info
 anno 0 org.jspecify.annotations.NullMarked()

CLSS public abstract interface org.distinctsquares.succinct.Sized
meth public abstract org.distinctsquares.succinct.Space space()

CLSS public final org.distinctsquares.tree.CommonSquares
meth public static org.distinctsquares.SquareList inAll(org.distinctsquares.tree.Decoration)
meth public static org.distinctsquares.SquareList inAtLeast(org.distinctsquares.tree.Decoration,int)
supr java.lang.Object

CLSS public final org.distinctsquares.tree.Decoration
innr public final static !enum Lists
intf org.distinctsquares.succinct.Sized
meth public int length(int)
meth public int node(int)
meth public int size()
meth public int[] lengthsAt(int)
meth public org.distinctsquares.succinct.Space space()
meth public org.distinctsquares.tree.SuffixTree tree()
meth public static org.distinctsquares.tree.Decoration of(org.distinctsquares.tree.SuffixTree)
meth public static org.distinctsquares.tree.Decoration of(org.distinctsquares.tree.SuffixTree,org.distinctsquares.Squares,org.distinctsquares.tree.Decoration$Lists)
supr java.lang.Object
hfds squares,tree

CLSS public final static !enum org.distinctsquares.tree.Decoration$Lists
 outer org.distinctsquares.tree.Decoration
fld public final static org.distinctsquares.tree.Decoration$Lists ELIAS_FANO
fld public final static org.distinctsquares.tree.Decoration$Lists PLAIN
meth public static org.distinctsquares.tree.Decoration$Lists valueOf(java.lang.String)
meth public static org.distinctsquares.tree.Decoration$Lists[] values()
supr java.lang.Enum<org.distinctsquares.tree.Decoration$Lists>

CLSS public final org.distinctsquares.tree.Mast
intf org.distinctsquares.succinct.Sized
meth public int nonOverlapping(int)
meth public int nonOverlapping(org.distinctsquares.Text)
meth public int occurrences(org.distinctsquares.Text)
meth public org.distinctsquares.succinct.Space space()
meth public org.distinctsquares.tree.Mast minimal()
meth public org.distinctsquares.tree.MastTopology tree()
meth public static org.distinctsquares.tree.Mast of(org.distinctsquares.Text)
meth public static org.distinctsquares.tree.Mast of(org.distinctsquares.tree.MastTopology)
supr java.lang.Object
hfds losses,tree

CLSS public final org.distinctsquares.tree.MastTopology
intf org.distinctsquares.succinct.Sized
intf org.distinctsquares.tree.Tree
meth public boolean isAdded(int)
meth public int child(int,int)
meth public int childCount(int)
meth public int depth(int)
meth public int leafCount(int)
meth public int nodeCount()
meth public int parent(int)
meth public int root()
meth public int start(int)
meth public org.distinctsquares.TextCollection texts()
meth public org.distinctsquares.succinct.Space space()
meth public org.distinctsquares.tree.SuffixTree suffixTree()
meth public static org.distinctsquares.tree.MastTopology of(org.distinctsquares.tree.Decoration)
supr java.lang.Object
hfds added,base

CLSS public final org.distinctsquares.tree.SuffixTree
fld public final static int MAX_LENGTH = 700000000
intf org.distinctsquares.succinct.Sized
intf org.distinctsquares.tree.Tree
meth public int child(int,int)
meth public int childCount(int)
meth public int depth(int)
meth public int leafCount(int)
meth public int nodeCount()
meth public int parent(int)
meth public int root()
meth public int start(int)
meth public org.distinctsquares.TextCollection texts()
meth public org.distinctsquares.succinct.Space space()
meth public static org.distinctsquares.tree.SuffixTree of(org.distinctsquares.Text)
meth public static org.distinctsquares.tree.SuffixTree of(org.distinctsquares.TextCollection,org.distinctsquares.Progress)
supr java.lang.Object
hfds childOffsets,children,depths,firstLeaves,leafCounts,leaves,parents,sa,starts,texts

CLSS public abstract interface org.distinctsquares.tree.Tree
fld public final static int NONE = -1
meth public abstract int child(int,int)
meth public abstract int childCount(int)
meth public abstract int depth(int)
meth public abstract int leafCount(int)
meth public abstract int nodeCount()
meth public abstract int parent(int)
meth public abstract int root()
meth public abstract int start(int)
meth public abstract org.distinctsquares.TextCollection texts()
meth public int locate(org.distinctsquares.Text)

CLSS abstract interface org.distinctsquares.tree.package-info
 anno 0 org.jspecify.annotations.NullMarked()

CLSS public abstract interface !annotation org.jspecify.annotations.NullMarked
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[MODULE, PACKAGE, TYPE, METHOD, CONSTRUCTOR])
intf java.lang.annotation.Annotation

