namespace GraphColoring.Evolutionary;

/// <summary>The small values of an <see cref="ExtendedLayout"/>. One that may be missing follows a flag.</summary>
internal static class StoredValues
{
    public static void WriteNullable(this BinaryWriter writer, double? number)
    {
        writer.Write(number is not null);
        if (number is { } value)
        {
            writer.Write(value);
        }
    }

    public static double? ReadNullableReal(this BinaryReader reader) =>
        reader.ReadBoolean() ? reader.ReadDouble() : null;

    public static void WriteNullable(this BinaryWriter writer, int? number)
    {
        writer.Write(number is not null);
        if (number is { } value)
        {
            writer.Write7BitEncodedInt(value);
        }
    }

    public static int? ReadNullableNumber(this BinaryReader reader) =>
        reader.ReadBoolean() ? reader.Read7BitEncodedInt() : null;

    public static void WriteNullable(this BinaryWriter writer, string? text) =>
        writer.WriteOptional(text, writer.Write);

    public static string? ReadNullableText(this BinaryReader reader) =>
        reader.ReadBoolean() ? reader.ReadString() : null;

    public static void WriteNullable<T>(this BinaryWriter writer, IReadOnlyCollection<T>? items, Action<T> write) =>
        writer.WriteOptional(items, all => writer.WriteList(all, write));

    public static T[]? ReadNullableList<T>(this BinaryReader reader, Func<T> read) =>
        reader.ReadBoolean() ? reader.ReadList(read) : null;

    /// <summary>Writes a dictionary by rising key, so that the order in which it was filled does not show.</summary>
    public static void WriteTable<T>(this BinaryWriter writer, IReadOnlyDictionary<int, T>? table, Action<T> write) =>
        writer.WriteNullable(table?.OrderBy(pair => pair.Key).ToArray(), pair =>
        {
            writer.Write7BitEncodedInt(pair.Key);
            write(pair.Value);
        });

    public static Dictionary<int, T>? ReadTable<T>(this BinaryReader reader, Func<T> read) =>
        reader.ReadNullableList(() => (reader.Read7BitEncodedInt(), read()))?.ToDictionary();

    public static void WriteLabel(this BinaryWriter writer, Label label)
    {
        writer.WriteNullable(label.Name);
        if (label.Name is null)
        {
            writer.Write7BitEncodedInt(label.Number);
        }
    }

    public static Label ReadLabel(this BinaryReader reader) =>
        reader.ReadNullableText() is { } name ? new Label(name) : new Label(reader.Read7BitEncodedInt());
}
