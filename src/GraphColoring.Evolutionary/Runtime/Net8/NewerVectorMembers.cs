#if !NET10_0_OR_GREATER
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GraphColoring.Evolutionary;

/// <summary>The arithmetic that .NET 8 lacks. As later, a native minimum leaves open what NaN and -0 give.</summary>
internal static class NewerVectorMembers
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    extension(double)
    {
        [MethodImpl(Inline)]
        public static double MinNative(double x, double y) => x < y ? x : y;

        [MethodImpl(Inline)]
        public static double MaxNative(double x, double y) => x > y ? x : y;
    }

    extension(Vector)
    {
        // The complement of a byte is the room that is left above it.
        [MethodImpl(Inline)]
        public static Vector<byte> AddSaturate(Vector<byte> left, Vector<byte> right) =>
            left + Vector.Min(right, ~left);
    }

    extension(Vector128)
    {
        [MethodImpl(Inline)]
        public static Vector128<T> MinNative<T>(Vector128<T> left, Vector128<T> right) => Vector128.Min(left, right);

        [MethodImpl(Inline)]
        public static Vector128<T> IsZero<T>(Vector128<T> vector) => Vector128.Equals(vector, Vector128<T>.Zero);
    }

    extension(Vector256)
    {
        [MethodImpl(Inline)]
        public static Vector256<T> MinNative<T>(Vector256<T> left, Vector256<T> right) => Vector256.Min(left, right);

        [MethodImpl(Inline)]
        public static Vector256<T> IsZero<T>(Vector256<T> vector) => Vector256.Equals(vector, Vector256<T>.Zero);
    }

    extension(Vector512)
    {
        [MethodImpl(Inline)]
        public static Vector512<T> IsZero<T>(Vector512<T> vector) => Vector512.Equals(vector, Vector512<T>.Zero);
    }
}
#endif
