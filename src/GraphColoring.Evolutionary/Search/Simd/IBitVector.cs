using System.Runtime.Intrinsics;

namespace GraphColoring.Evolutionary;

/// <summary>A register of bits. A kernel is written once over this, and compiled for each width.</summary>
internal interface IBitVector<TSelf>
    where TSelf : unmanaged, IBitVector<TSelf>
{
    bool IsEmpty { get; }

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator |(TSelf left, TSelf right);

    static abstract TSelf operator ^(TSelf left, TSelf right);

    static abstract TSelf operator ~(TSelf bits);
}

internal readonly struct Bits512(Vector512<ulong> value) : IBitVector<Bits512>
{
    private readonly Vector512<ulong> _value = value;

    public bool IsEmpty => _value == Vector512<ulong>.Zero;

    public static Bits512 operator &(Bits512 left, Bits512 right) => new(left._value & right._value);

    public static Bits512 operator |(Bits512 left, Bits512 right) => new(left._value | right._value);

    public static Bits512 operator ^(Bits512 left, Bits512 right) => new(left._value ^ right._value);

    public static Bits512 operator ~(Bits512 bits) => new(~bits._value);
}

internal readonly struct Bits256(Vector256<ulong> value) : IBitVector<Bits256>
{
    private readonly Vector256<ulong> _value = value;

    public bool IsEmpty => _value == Vector256<ulong>.Zero;

    public static Bits256 operator &(Bits256 left, Bits256 right) => new(left._value & right._value);

    public static Bits256 operator |(Bits256 left, Bits256 right) => new(left._value | right._value);

    public static Bits256 operator ^(Bits256 left, Bits256 right) => new(left._value ^ right._value);

    public static Bits256 operator ~(Bits256 bits) => new(~bits._value);
}

internal readonly struct Bits128(Vector128<ulong> value) : IBitVector<Bits128>
{
    private readonly Vector128<ulong> _value = value;

    public bool IsEmpty => _value == Vector128<ulong>.Zero;

    public static Bits128 operator &(Bits128 left, Bits128 right) => new(left._value & right._value);

    public static Bits128 operator |(Bits128 left, Bits128 right) => new(left._value | right._value);

    public static Bits128 operator ^(Bits128 left, Bits128 right) => new(left._value ^ right._value);

    public static Bits128 operator ~(Bits128 bits) => new(~bits._value);
}

/// <summary>A plain machine word, for processors without vectors.</summary>
internal readonly struct Bits64(ulong value) : IBitVector<Bits64>
{
    private readonly ulong _value = value;

    public bool IsEmpty => _value == 0;

    public static Bits64 operator &(Bits64 left, Bits64 right) => new(left._value & right._value);

    public static Bits64 operator |(Bits64 left, Bits64 right) => new(left._value | right._value);

    public static Bits64 operator ^(Bits64 left, Bits64 right) => new(left._value ^ right._value);

    public static Bits64 operator ~(Bits64 bits) => new(~bits._value);
}
