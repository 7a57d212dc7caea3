#Signature file v4.1
#Version 1.0.0

CLSS public java.io.IOException
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.Exception
hfds serialVersionUID

CLSS public abstract interface java.io.Serializable

CLSS public java.lang.Exception
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.Throwable
hfds serialVersionUID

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

CLSS public java.lang.Throwable
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
intf java.io.Serializable
meth public final java.lang.Throwable[] getSuppressed()
meth public final void addSuppressed(java.lang.Throwable)
meth public java.lang.StackTraceElement[] getStackTrace()
meth public java.lang.String getLocalizedMessage()
meth public java.lang.String getMessage()
meth public java.lang.String toString()
meth public java.lang.Throwable fillInStackTrace()
meth public java.lang.Throwable getCause()
meth public java.lang.Throwable initCause(java.lang.Throwable)
meth public void printStackTrace()
meth public void printStackTrace(java.io.PrintStream)
meth public void printStackTrace(java.io.PrintWriter)
meth public void setStackTrace(java.lang.StackTraceElement[])
supr java.lang.Object
hfds CAUSE_CAPTION,EMPTY_THROWABLE_ARRAY,NULL_CAUSE_MESSAGE,SELF_SUPPRESSION_MESSAGE,SUPPRESSED_CAPTION,SUPPRESSED_SENTINEL,UNASSIGNED_STACK,backtrace,cause,depth,detailMessage,serialVersionUID,stackTrace,suppressedExceptions
hcls PrintStreamOrWriter,SentinelHolder,WrappedPrintStream,WrappedPrintWriter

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

CLSS public abstract interface org.distinctsquares.Engine
 anno 0 java.lang.FunctionalInterface()
meth public abstract void find(org.distinctsquares.Squares,org.distinctsquares.SquareSink)
meth public static org.distinctsquares.Engine auto()
meth public static org.distinctsquares.Engine lz()
meth public static org.distinctsquares.Engine runs()

CLSS public final org.distinctsquares.csa.CompressedIndex
fld public final static int FORMAT_VERSION = 1
intf org.distinctsquares.succinct.Sized
meth public java.util.Map<java.lang.String,java.lang.String> properties()
meth public org.distinctsquares.csa.CompressedIndex withProperties(java.util.Map<java.lang.String,java.lang.String>)
meth public org.distinctsquares.csa.CompressedSuffixArray suffixArray()
meth public org.distinctsquares.succinct.IntArray lcp()
meth public org.distinctsquares.succinct.Space space()
meth public org.distinctsquares.succinct.SuccinctLengths lpf()
meth public org.distinctsquares.succinct.SuccinctLengths plcp()
meth public static org.distinctsquares.csa.CompressedIndex load(java.nio.file.Path) throws java.io.IOException
meth public static org.distinctsquares.csa.CompressedIndex of(org.distinctsquares.Text,org.distinctsquares.csa.Sampling,org.distinctsquares.Progress)
meth public void save(java.nio.file.Path) throws java.io.IOException
meth public void writeTo(java.io.OutputStream) throws java.io.IOException
supr java.lang.Object
hfds csa,lpf,plcp,properties

CLSS public final org.distinctsquares.csa.CompressedSuffixArray
intf org.distinctsquares.succinct.Sized
meth public int alphabetSize()
meth public int count(org.distinctsquares.Text)
meth public int isa(int)
meth public int length()
meth public int lf(int)
meth public int psi(int)
meth public int sa(int)
meth public int symbol(int)
meth public int[] extract(int,int)
meth public int[] locate(org.distinctsquares.Text)
meth public org.distinctsquares.csa.Sampling sampling()
meth public org.distinctsquares.succinct.Space space()
meth public static org.distinctsquares.csa.CompressedSuffixArray of(org.distinctsquares.Text)
meth public static org.distinctsquares.csa.CompressedSuffixArray of(org.distinctsquares.Text,org.distinctsquares.csa.Sampling,org.distinctsquares.Progress)
supr java.lang.Object
hfds alphabet,bwt,samples
hcls Ranks

CLSS public final org.distinctsquares.csa.CompressedSuffixTree
fld public final static long NONE = -1
intf org.distinctsquares.succinct.Sized
meth public boolean isLeaf(long)
meth public int lce(int,int)
meth public int leafCount(long)
meth public int position(long)
meth public int stringDepth(long)
meth public long firstChild(long)
meth public long lca(long,long)
meth public long leafAt(int)
meth public long nextSibling(long)
meth public long parent(long)
meth public long root()
meth public long suffixLink(long)
meth public org.distinctsquares.csa.CompressedSuffixArray suffixArray()
meth public org.distinctsquares.succinct.Space space()
meth public org.distinctsquares.succinct.SuccinctLengths lpf(org.distinctsquares.Progress)
meth public org.distinctsquares.succinct.SuccinctLengths plcp()
meth public static org.distinctsquares.csa.CompressedSuffixTree of(org.distinctsquares.Text)
meth public static org.distinctsquares.csa.CompressedSuffixTree of(org.distinctsquares.Text,org.distinctsquares.csa.Sampling,org.distinctsquares.Progress)
meth public static org.distinctsquares.index.Lce extensions(org.distinctsquares.Text,org.distinctsquares.csa.Sampling)
meth public void forEachLeafInTextOrder(java.util.function.LongConsumer)
supr java.lang.Object
hfds csa,shape,topology

CLSS public final org.distinctsquares.csa.IndexFormatException
supr java.io.IOException
hfds serialVersionUID

CLSS public abstract interface org.distinctsquares.csa.LpfAlgorithm
 anno 0 java.lang.FunctionalInterface()
meth public abstract org.distinctsquares.succinct.IntArray compute(org.distinctsquares.Text,org.distinctsquares.Progress)
meth public static org.distinctsquares.csa.LpfAlgorithm compressedTree(org.distinctsquares.csa.Sampling)
meth public static org.distinctsquares.csa.LpfAlgorithm inPlace()
meth public static org.distinctsquares.csa.LpfAlgorithm plcp()
meth public static org.distinctsquares.csa.LpfAlgorithm succinctTree(double)

CLSS public final org.distinctsquares.csa.Sampling
cons public init(int,int)
fld public final static int MAX_RATE = 65536
fld public final static org.distinctsquares.csa.Sampling DEFAULT
fld public final static org.distinctsquares.csa.Sampling DENSE
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int isaRate()
meth public int saRate()
supr java.lang.Record
hfds isaRate,saRate

CLSS public final org.distinctsquares.csa.SuccinctEngine
cons public init(org.distinctsquares.csa.Sampling)
intf org.distinctsquares.Engine
meth public void find(org.distinctsquares.Squares,org.distinctsquares.SquareSink)
supr java.lang.Object
hfds sampling

CLSS abstract interface org.distinctsquares.csa.package-info
 anno 0 org.jspecify.annotations.NullMarked()

CLSS public abstract interface org.distinctsquares.succinct.Sized
meth public abstract org.distinctsquares.succinct.Space space()

CLSS public abstract interface !annotation org.jspecify.annotations.NullMarked
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[MODULE, PACKAGE, TYPE, METHOD, CONSTRUCTOR])
intf java.lang.annotation.Annotation

