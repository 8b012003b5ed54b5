package org.ellipsisjs.nashorn;

import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.graalvm.polyglot.TypeLiteral;
import org.jspecify.annotations.Nullable;

/** A script's array as a Deque. Changes write through. */
final class ListDeque extends AbstractCollection<@Nullable Object>
    implements Deque<@Nullable Object> {
  static final TypeLiteral<List<@Nullable Object>> OF_OBJECTS = new TypeLiteral<>() {};

  private final List<@Nullable Object> list;

  ListDeque(List<@Nullable Object> list) {
    this.list = list;
  }

  @Override
  public int size() {
    return list.size();
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return list.iterator();
  }

  @Override
  public Iterator<@Nullable Object> descendingIterator() {
    List<@Nullable Object> reversed = new ArrayList<>(list);
    Collections.reverse(reversed);
    return Collections.unmodifiableList(reversed).iterator();
  }

  /** The polyglot API's list can only grow at its end. */
  @Override
  public void addFirst(@Nullable Object element) {
    list.add(element);
    Collections.rotate(list, 1);
  }

  @Override
  public void addLast(@Nullable Object element) {
    list.add(element);
  }

  @Override
  public boolean add(@Nullable Object element) {
    return list.add(element);
  }

  @Override
  public boolean offer(@Nullable Object element) {
    return add(element);
  }

  @Override
  public boolean offerFirst(@Nullable Object element) {
    addFirst(element);
    return true;
  }

  @Override
  public boolean offerLast(@Nullable Object element) {
    return add(element);
  }

  @Override
  public void push(@Nullable Object element) {
    addFirst(element);
  }

  @Override
  public @Nullable Object peekFirst() {
    return isEmpty() ? null : list.get(0);
  }

  @Override
  public @Nullable Object peekLast() {
    return isEmpty() ? null : list.get(size() - 1);
  }

  @Override
  public @Nullable Object pollFirst() {
    return isEmpty() ? null : list.remove(0);
  }

  @Override
  public @Nullable Object pollLast() {
    return isEmpty() ? null : list.remove(size() - 1);
  }

  @Override
  public @Nullable Object peek() {
    return peekFirst();
  }

  @Override
  public @Nullable Object poll() {
    return pollFirst();
  }

  private ListDeque filled() {
    if (isEmpty()) {
      throw new NoSuchElementException();
    }
    return this;
  }

  @Override
  public @Nullable Object getFirst() {
    return filled().peekFirst();
  }

  @Override
  public @Nullable Object getLast() {
    return filled().peekLast();
  }

  @Override
  public @Nullable Object removeFirst() {
    return filled().pollFirst();
  }

  @Override
  public @Nullable Object removeLast() {
    return filled().pollLast();
  }

  @Override
  public @Nullable Object element() {
    return getFirst();
  }

  @Override
  public @Nullable Object remove() {
    return removeFirst();
  }

  @Override
  public @Nullable Object pop() {
    return removeFirst();
  }

  @Override
  public boolean removeFirstOccurrence(@Nullable Object element) {
    return list.remove(element);
  }

  @Override
  public boolean removeLastOccurrence(@Nullable Object element) {
    int index = list.lastIndexOf(element);
    if (index >= 0) {
      list.remove(index);
    }
    return index >= 0;
  }
}
