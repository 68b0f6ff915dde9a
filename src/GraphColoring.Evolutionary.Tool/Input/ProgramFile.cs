namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads a <see cref="ColoringProgram"/>, and blames any fault on its file.</summary>
internal static class ProgramFile
{
    // Standard input may never end. This is room for a program of a hundred million nodes.
    private const int MaxBytes = 1 << 30;

    public static ColoringProgram Read(Stream stream, string file)
    {
        try
        {
            return ColoringProgram.Load(new MemoryStream(stream.ReadAll(MaxBytes, file)));
        }
        catch (InvalidDataException exception)
        {
            throw new BadInputException(exception.Message.Replace("the stream", file));
        }
    }
}
