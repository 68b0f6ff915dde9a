using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Empty space at the end of an object that a search uses in every move. The garbage collector packs the objects of
/// all threads together, and two threads that come to share a cache line run no faster than one.
/// </summary>
/// <remarks>The runtime lays out a class's structs after its other fields, and after those of its base class.</remarks>
[StructLayout(LayoutKind.Sequential, Size = Bytes)]
internal readonly struct CacheLineGap
{
    /// <summary>The same gap at the end of a short array, in numbers.</summary>
    public const int Numbers = Bytes / sizeof(int);

    /// <summary>Processors fetch lines in pairs.</summary>
    public const int Bytes = 128;
}
