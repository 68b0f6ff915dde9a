namespace GraphColoring.Evolutionary;

/// <summary>
/// A storage's failure, in its own words. It stands in for the provider's exception, whose type a client may not have.
/// </summary>
[GenerateSerializer, Alias("graphcoloring.storage-exception")]
internal sealed class StorageException(string reason) : Exception(reason)
{
    /// <summary>Makes a call to a provider, and throws this in place of whatever that throws.</summary>
    public static async Task Around(Func<Task> call)
    {
        try
        {
            await call();
        }
        catch (Exception exception) when (exception is not StorageException)
        {
            string cause = exception.GetBaseException().Message;
            throw new StorageException(
                exception.Message.Contains(cause) ? exception.Message : $"{exception.Message} {cause}");
        }
    }
}
