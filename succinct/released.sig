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

CLSS public abstract java.lang.Record
cons protected init()
meth public abstract boolean equals(java.lang.Object)
meth public abstract int hashCode()
meth public abstract java.lang.String toString()
supr java.lang.Object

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

CLSS public final org.distinctsquares.succinct.BalancedParentheses
fld public final static long NONE = -1
intf org.distinctsquares.succinct.Sized
meth public boolean isLeaf(long)
meth public boolean isOpen(long)
meth public long enclose(long)
meth public long findClose(long)
meth public long findOpen(long)
meth public long firstChild(long)
meth public long lca(long,long)
meth public long leaf(long)
meth public long leavesBefore(long)
meth public long length()
meth public long nextSibling(long)
meth public long nodesBefore(long)
meth public org.distinctsquares.succinct.Space space()
meth public static org.distinctsquares.succinct.BalancedParentheses of(long[],long)
meth public void leaves(long[],int)
supr java.lang.Object
hfds excess,leaves,length
hcls Leaves

CLSS public final org.distinctsquares.succinct.BlockRmq
intf org.distinctsquares.succinct.Rmq
intf org.distinctsquares.succinct.Sized
meth public int argMin(int,int)
meth public org.distinctsquares.succinct.Space space()
meth public static org.distinctsquares.succinct.BlockRmq of(org.distinctsquares.succinct.IntArray)
supr java.lang.Object
hfds table

CLSS public abstract interface org.distinctsquares.succinct.IntArray
meth public !varargs static org.distinctsquares.succinct.IntArray of(int[])
meth public abstract int get(int)
meth public abstract int length()
meth public int[] toArray()
meth public java.util.PrimitiveIterator$OfInt cursor()
meth public static org.distinctsquares.succinct.IntArray of(int,java.util.function.IntUnaryOperator)

CLSS public abstract interface org.distinctsquares.succinct.Rmq
 anno 0 java.lang.FunctionalInterface()
meth public abstract int argMin(int,int)

CLSS public final !enum org.distinctsquares.succinct.SelectKind
fld public final static org.distinctsquares.succinct.SelectKind HINTED
fld public final static org.distinctsquares.succinct.SelectKind SELECT9
fld public final static org.distinctsquares.succinct.SelectKind SIMPLE
meth public static org.distinctsquares.succinct.SelectKind valueOf(java.lang.String)
meth public static org.distinctsquares.succinct.SelectKind[] values()
supr java.lang.Enum<org.distinctsquares.succinct.SelectKind>

CLSS public abstract interface org.distinctsquares.succinct.Sized
meth public abstract org.distinctsquares.succinct.Space space()

CLSS public final org.distinctsquares.succinct.Space
cons public init(java.lang.String,long,java.util.List<org.distinctsquares.succinct.Space>)
meth public !varargs static org.distinctsquares.succinct.Space of(java.lang.String,org.distinctsquares.succinct.Space[])
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.util.List<org.distinctsquares.succinct.Space> parts()
meth public long bits()
meth public org.distinctsquares.succinct.Space named(java.lang.String)
meth public static org.distinctsquares.succinct.Space of(java.lang.String,int[])
meth public static org.distinctsquares.succinct.Space of(java.lang.String,long)
meth public static org.distinctsquares.succinct.Space of(java.lang.String,long[])
supr java.lang.Record
hfds bits,name,parts

CLSS public final org.distinctsquares.succinct.SuccinctLengths
innr public final static Builder
intf org.distinctsquares.succinct.IntArray
intf org.distinctsquares.succinct.Sized
meth public int get(int)
meth public int length()
meth public java.util.PrimitiveIterator$OfInt cursor()
meth public long[] toWords()
meth public org.distinctsquares.succinct.Space space()
meth public static org.distinctsquares.succinct.SuccinctLengths fromWords(int,long[],org.distinctsquares.succinct.SelectKind)
meth public static org.distinctsquares.succinct.SuccinctLengths of(org.distinctsquares.succinct.IntArray,org.distinctsquares.succinct.SelectKind)
meth public static org.distinctsquares.succinct.SuccinctLengths$Builder builder(int)
supr java.lang.Object
hfds length,select,words
hcls Cursor

CLSS public final static org.distinctsquares.succinct.SuccinctLengths$Builder
 outer org.distinctsquares.succinct.SuccinctLengths
meth public org.distinctsquares.succinct.SuccinctLengths build()
meth public org.distinctsquares.succinct.SuccinctLengths build(org.distinctsquares.succinct.SelectKind)
meth public void add(int)
supr java.lang.Object
hfds count,least,length,words

CLSS public final org.distinctsquares.succinct.SuccinctRmq
intf org.distinctsquares.succinct.Rmq
intf org.distinctsquares.succinct.Sized
meth public int argMin(int,int)
meth public org.distinctsquares.succinct.Space space()
meth public static org.distinctsquares.succinct.SuccinctRmq of(org.distinctsquares.succinct.IntArray)
supr java.lang.Object
hfds length,trace

CLSS public abstract interface org.distinctsquares.succinct.WaveletTree
intf org.distinctsquares.succinct.IntArray
intf org.distinctsquares.succinct.Sized
meth public abstract int alphabetSize()
meth public abstract int rank(int,int)
meth public abstract int select(int,int)
meth public static org.distinctsquares.succinct.WaveletTree huffman(org.distinctsquares.succinct.IntArray,int)
meth public static org.distinctsquares.succinct.WaveletTree matrix(org.distinctsquares.succinct.IntArray,int)

CLSS abstract interface org.distinctsquares.succinct.package-info
 anno 0 org.jspecify.annotations.NullMarked()

CLSS public abstract interface !annotation org.jspecify.annotations.NullMarked
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[MODULE, PACKAGE, TYPE, METHOD, CONSTRUCTOR])
intf java.lang.annotation.Annotation

