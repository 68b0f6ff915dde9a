namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads a <see cref="ColoringProgram"/>, and names its file in any refusal.</summary>
internal static class ProgramFile
{
    // Standard input may never end. This is room for a program of a hundred million nodes.
    private const int MaxBytes = 1 << 30;

    public static ColoringProgram Read(Stream stream, string file)
    {
        var all = new MemoryStream();
        byte[] block = new byte[1 << 16];
        while (stream.Read(block) is > 0 and var count)
        {
            if (all.Length + count > MaxBytes)
            {
                throw new BadInputException($"{file}: It is larger than the limit of {MaxBytes >> 20} MiB.");
            }

            all.Write(block, 0, count);
        }

        all.Position = 0;
        return ProgramJson.Read(all, file);
    }
}
