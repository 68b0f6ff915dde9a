using System.Numerics;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>On .NET 10 these test the framework's members, and on .NET 8 the library's stand-ins for them.</summary>
public class NewerMembersTests
{
    [Theory]
    [InlineData(double.PositiveInfinity, int.MaxValue)]
    [InlineData(double.NegativeInfinity, int.MinValue)]
    [InlineData(3e9, int.MaxValue)]
    [InlineData(double.NaN, 0)]
    [InlineData(-2.9, -2)]
    public void A_number_that_does_not_fit_gives_the_nearest_int(double value, int expected) =>
        Assert.Equal(expected, Saturating.ToInt(value));

    [Fact]
    public void An_ordered_dictionary_keeps_its_order_through_changes()
    {
        OrderedDictionary<string, int> table = new() { ["c"] = 1, ["a"] = 2, ["b"] = 3 };

        table.Remove("c");
        table["d"] = 4;
        table["a"] = 5;

        Assert.False(table.TryAdd("b", 6));
        Assert.Equal("[a, 5] [b, 3] [d, 4]", string.Join(' ', table));
        Assert.Equal((1, -1, 4), (table.IndexOf("b"), table.IndexOf("c"), table.GetAt(2).Value));
        Assert.Throws<KeyNotFoundException>(() => table["c"]);
    }

    [Fact]
    public void Sequences_are_counted_numbered_and_reversed_in_order()
    {
        string[] words = ["b", "a", "B"];

        Assert.Equal("[b, 2] [a, 1]", string.Join(' ', words.CountBy(word => word, StringComparer.OrdinalIgnoreCase)));
        Assert.Equal("(0, B) (1, a) (2, b)", string.Join(' ', words.Reverse().Index()));
        Assert.Equal("b", words[0]);
    }

    [Theory]
    [InlineData("", "0..0")]
    [InlineData("a;b", "0..1 2..3")]
    [InlineData(",a;;", "0..0 1..2 3..3 4..4")]
    public void Splitting_keeps_empty_parts(string text, string expected)
    {
        List<Range> parts = [];
        foreach (var part in text.AsSpan().SplitAny(',', ';'))
        {
            parts.Add(part);
        }

        Assert.Equal(expected, string.Join(' ', parts));
    }

    [Fact]
    public void Sums_of_bytes_stop_at_255() => Assert.All(
        from left in Enumerable.Range(0, 256) from right in new[] { 0, 1, 127, 128, 255 } select (left, right),
        pair => Assert.Equal(
            Math.Min(pair.left + pair.right, 255),
            Vector.AddSaturate(new Vector<byte>((byte)pair.left), new Vector<byte>((byte)pair.right))[0]));
}
